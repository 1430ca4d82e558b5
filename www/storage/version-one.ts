// What version 1 left in localStorage. It is only read, so that an older copy of the page still finds it.
import { describe, type Entry, type Kind } from "./entry";
import { recall, recallJson } from "./slots";

/** The oldest is first, and the text that was in the editor is last. */
export function versionOneTexts(): [Entry, string][] {
  const replaced = [recallJson("v1/replaced")].flat().filter((text) => typeof text === "string");
  const texts = replaced.reverse().map((text): [string, Kind] => [text, "aside"]);
  const current = recall("v1/text");
  if (current !== null) texts.push([current, recall("v1/own") === "true" ? "own" : "offered"]);
  return texts.map(([text, kind]) => [describe(text, kind), text]);
}
