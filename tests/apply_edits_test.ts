import assert from "node:assert/strict";
import { applyEdits, compatibleEdits } from "../src/fix/apply_edits.ts";

const applied = (...fixes) => applyEdits("abcdef", compatibleEdits(fixes.map((edit) => [edit])));

Deno.test("fixes that stand apart are made together", () => {
  assert.equal(applied({ start: 0, end: 1, text: "A" }, { start: 2, end: 4, text: "CD" }), "AbCDef");
});

Deno.test("of two fixes that touch, on either side or at one place, only the smaller is made", () => {
  assert.equal(applied({ start: 1, end: 2, text: "B" }, { start: 2, end: 4, text: "CD" }), "aBcdef");
  assert.equal(applied({ start: 4, end: 5, text: "E" }, { start: 2, end: 4, text: "CD" }), "abcdEf");
  assert.equal(applied({ start: 3, end: 3, text: "1" }, { start: 3, end: 3, text: "2" }), "abc1def");
});
