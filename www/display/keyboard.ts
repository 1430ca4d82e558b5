/** The character that a key stands for in a shortcut. In a layout of another script, a letter goes by its place. */
export function characterOf({ key, code }: KeyboardEvent): string {
  const place = /^Key([A-Z])$/.exec(code)?.[1];
  const isForeign = /^[\p{L}\p{M}]$/u.test(key) && !/\p{Script=Latin}/u.test(key);
  return (isForeign && place ? place : key).toLowerCase();
}
