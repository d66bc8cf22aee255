#let lit-alternatives(..turns) = block(width: 100%, layout(room => {
  let boxes = turns.pos().map(turn => block(width: room.width, turn))
  block(width: 100%, height: calc.max(..boxes.map(turn => measure(turn).height)), boxes.map(turn => place(top, turn)).join())
}))
