// A galley has a page for each piece, as tall as that piece. Changing its height again would hand
// the pages to other threads, each with memory of its own.
#set page(height: auto)
// A piece the size of a real page, with the footer where Typst would put it.
#let sheet(footer) = block(
  width: 100%, height: paper.height - margin.top - margin.bottom,
  place(dy: 100% + 0.3 * margin.bottom, block(width: 100%, footer)),
)
