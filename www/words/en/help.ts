export const help = {
  button: "Help",
  problemTitle: "The problem",
  problem: [
    "Each brewery can make any amount x of wine from 0 to c, at a cost of a·x² + b·x. Each store holds at most d. Wine travels for free, but only where a path joins the brewery to the store. Store as much as possible, and of all ways to do that, find the cheapest.",
    "One more litre costs a brewery 2a·x + b: its marginal cost. If two breweries could trade wine and their marginal costs differ, trading saves money. So marginal cost levels out like water, except where full stores get in the way.",
  ],
  inputTitle: "The input",
  input: "n m\na b c      one line for each brewery\nd1 … dm\n0 1 … 0    one line for each brewery: its paths",
  pictureTitle: "The picture",
  picture: {
    vessel:
      "A vessel is a brewery: floor at b, lid at b + 2a·c. Height is marginal cost and area is litres. With no lid, it goes on above the picture.",
    pan: "A flat pan has a = 0. Every litre costs b, so it fills sideways.",
    unsent: "Hatched wine is planned but not yet sent.",
    level: "The water line λ is a group's marginal cost: dashed while on trial, solid once settled.",
    forward: "A forward hop puts more wine on a pipe.",
    backward: "A backward hop takes wine off a pipe, to send it elsewhere.",
    cut: "The cut fences off what unsent wine can reach.",
  },
  keysTitle: "Keys",
  keys: [
    ["Space", "play or pause"],
    ["← →", "one step"],
    ["Shift ← →", "one round"],
    ["Home End", "first or last step"],
    ["+ − 0", "zoom in, zoom out, fit (or wheel, or pinch)"],
    ["A D", "pan (or drag)"],
    ["F", "follow the current group"],
    ["↑ ↓", "on the picture: inspect each brewery and store"],
    ["Esc", "let go of the selection"],
  ],
};
