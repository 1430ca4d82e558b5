// What the figures need from the wasm, beyond a viewer.
import { encodeLink, type Link, written } from "../../pkg/gensokyo";
import { HOME } from "../storage/address";

export const asDecimal = (exact: string | number = 0): string => written(String(exact), true);

export type Place = Pick<Link, "text"> & Partial<Link>;

export const addressOf = (place: Place): string =>
  `${HOME}#${encodeLink({ view: "steps", step: 0, level: "0", ...place })}`;
