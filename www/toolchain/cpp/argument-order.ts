// g++ evaluates a call's arguments from the right, and Clang from the left. Where that can matter, as in
// `add(read(), read())`, the call is rewritten to evaluate them from the right. No line moves.
import type { Place } from "../types";
import { codeOf, placeAt, withoutComments } from "./source";

/** Where each starts and ends. */
type Span = [from: number, to: number];

const READS = /\b(?:f?getc|getchar|f?scanf|fread|f?gets|getline|read)(?:_unlocked)?\s*\(|\bcin\b|\bstrtok\b/;
const STEPS = /\+\+|--/;
const NOT_CALLS = /^(?:if|else|for|while|do|switch|return|case|throw|sizeof|decltype|co_return)$/;
const MACRO = /^[ \t]*#[ \t]*define[ \t]+(\w+)(\([^)]*\))?((?:\\\n|.)*)/gm;
/** A function's or a named lambda's head, up to its brace. */
const HEAD = /\b(\w+)\s*(?:=\s*\[[^\]]*\]\s*)?\(((?:[^()]|\([^()]*\))*)\)[\w\s:<>&*,-]*\{/g;

function closingOf(code: string, opening: number): number {
  let depth = 0;
  for (let at = opening; at < code.length; at++) {
    depth += Number("([{".includes(code.charAt(at))) - Number(")]}".includes(code.charAt(at)));
    if (depth === 0) return at;
  }
  return code.length;
}

/** The functions and macros that read input, or take the next of something, by themselves or through another. */
function takersIn(code: string): Set<string> {
  const functions = [...code.matchAll(HEAD)].map(({ 0: head, 1: name = "", 2: parameters = "", index }) => {
    const body = code.slice(index + head.length, closingOf(code, index + head.length - 1));
    return { name, body, isBare: /^\s*(void)?\s*$/.test(parameters) };
  });
  const macros = [...code.matchAll(MACRO)].map(([, name = "", parameters, body = ""]) => ({
    name,
    body,
    isBare: !parameters || parameters === "()",
  }));
  const definitions = [...functions, ...macros].filter(({ name }) => !NOT_CALLS.test(name));
  const takers = new Set<string>();
  for (let known = -1; known < takers.size; ) {
    known = takers.size;
    for (const { name, body, isBare } of definitions)
      if (READS.test(body) || (isBare && /\+\+|>>/.test(body)) || mentions(body, takers)) takers.add(name);
  }
  return takers;
}

const mentions = (text: string, names: Set<string>): boolean =>
  (text.match(/\w+/g) ?? []).some((word) => names.has(word));

/** The macros that settle the order themselves, which is all but those that only pass their arguments on to one call. */
function orderingMacrosIn(code: string): Set<string> {
  const macros = [...code.matchAll(MACRO)].filter(([, , parameters, body = ""]) => {
    const names: string[] = parameters?.replace("...", "__VA_ARGS__").match(/\w+/g) ?? [];
    const uses = body.match(/\w+/g)?.filter((word) => names.includes(word)) ?? [];
    return parameters && !(/^\s*\(?[\w:.]+\s*\([^;]*\)\s*;?\s*$/.test(body) && uses.join() === names.join());
  });
  return new Set(macros.map(([, name = ""]) => name));
}

function argumentsAt(code: string, opening: number): Span[] {
  const spans: Span[] = [];
  let [from, at] = [opening + 1, opening + 1];
  for (; at < code.length && !")]};".includes(code.charAt(at)); at++) {
    if ("([{".includes(code.charAt(at))) at = closingOf(code, at);
    else if (code[at] === ",") {
      spans.push([from, at]);
      from = at + 1;
    }
  }
  return code[at] === ")" ? [...spans, [from, at]] : [];
}

/** For each call in which the order can matter, the arguments that take something. */
function callsIn(source: string): Span[][] {
  const code = codeOf(source);
  const [takers, orderingMacros] = [takersIn(code), orderingMacrosIn(code)];
  const takes = (span: Span): boolean => {
    const text = code.slice(...span);
    // A lambda is only made here, and runs later.
    return !/^\s*\[/.test(text) && (READS.test(text) || STEPS.test(text) || mentions(text, takers));
  };
  return [...code.matchAll(/(\b\w+|>)\s*\(/g)]
    .filter(([, callee = ""]) => !NOT_CALLS.test(callee) && !orderingMacros.has(callee))
    .map((call) => argumentsAt(code, call.index + call[0].length - 1))
    .map((spans) => (spans.length > 1 ? spans.filter(takes) : []))
    .filter((spans) => spans.length > 1);
}

export const placesOfOrderedCalls = (source: string): Place[] =>
  callsIn(source).map(([first]) => placeAt(source, first?.[0] ?? 0));

/** The first argument evaluates the later ones too, from the right, and holds their values until they ask for them. */
export function withArgumentsFromTheRight(source: string): string {
  const [calls, plain] = [callsIn(source), withoutComments(source)];
  function rewritten(text: string, [from, to]: Span): string {
    const spans = calls.find(([first]) => first && first[0] > from && first[1] < to);
    if (!spans) return text.slice(from, to);
    const [first, ...later] = spans as [Span, ...Span[]];
    const held = later.map((span) => `__hold(${rewritten(plain, span).replace(/\\?\n/g, " ").trim()}), `).reverse();
    let result = `${rewritten(text, [from, first[0]])}(${held.join("")}${rewritten(text, first)})`;
    let end = first[1];
    for (const span of later) {
      result += `${rewritten(text, [end, span[0]])}__held<decltype((${text.slice(...span)}))>()`;
      end = span[1];
    }
    return result + rewritten(text, [end, to]);
  }
  // A call in an argument that takes nothing may start before the arguments of the call that holds it.
  calls.sort(([one], [other]) => (one?.[0] ?? 0) - (other?.[0] ?? 0));
  return rewritten(source, [0, source.length]);
}
