import type { Terms } from "../terms";

export const help = ({ isDispatch, brewery, breweries, store, stores, litre, litres, wine }: Terms) => ({
  button: "Help",
  pictureTitle: "The picture",
  picture: {
    vessel: `A vessel is a ${brewery}: floor at b, lid at b + 2a·${isDispatch ? "Pmax" : "c"}. Height is marginal cost and area is ${litres}, unless the picture says that it is not to scale. With no lid, it goes on above the picture.`,
    pan: `A flat pan has a = 0. Every ${litre} costs b, so it fills sideways.`,
    unsent: `Pale ${wine} is planned but not yet sent.`,
    lake: `Where there is no room for names, a group's vessels touch and make a lake. The dark ones are at their caps, and one band stands for all its paths. Zoom in for the names and paths.`,
    pipe: `In a pour a pipe joins the group, and ${wine} runs from high surfaces to low ones. Triangles show which way each goes.`,
    level: "The water line λ is a group's marginal cost: dashed while on trial, solid once settled.",
    forward: `A forward hop puts more ${wine} on a path.`,
    backward: `A backward hop takes ${wine} off a path, to send it elsewhere.`,
    cut: `The cut fences off what is choked: the ${breweries} and ${stores} reached by the unsent ${wine}, going forward along any path and backward along a path that carries ${wine}.`,
  },
  keysTitle: "Keys",
  keys: [
    ["Space", "play or pause"],
    ["← →", isDispatch ? "one step, or a little less or more demand" : "one step"],
    ["Shift ← →", isDispatch ? "one round, or a larger change of demand" : "one round"],
    ["Home End", isDispatch ? "first or last step, or on the slider the least or most demand" : "first or last step"],
    ["+ − 0", "zoom in, zoom out, fit (or pinch, or the wheel: with Ctrl where the page scrolls)"],
    ["A D", "pan (or drag)"],
    ["F", "follow the current group"],
    ["N", "the network in place of the vessels, and back"],
    ["/", `find a ${brewery} or ${store}`],
    ["↑ ↓", `on the picture: inspect each ${brewery} and ${store}`],
    ["Enter", "on the picture: change what is selected"],
    ["P", "present; Page Up and Page Down then step too"],
    ["Ctrl Z", "undo"],
    ["Esc", "let go of the selection, or stop presenting"],
  ],
});
