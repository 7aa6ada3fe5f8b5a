import assert from "node:assert/strict";
import { isPlaceholderWord } from "../src/page/phrases/placeholder.ts";

Deno.test("a word that the reader is to fill in", () => {
  for (const word of ["API_KEY", "your-token", "my_queue", "id_here", "vpc-xxxx"]) {
    assert.equal(isPlaceholderWord(word), true, word);
  }
  for (const word of ["Allow", "TRUE", "example", "mysql", "somewhere"]) {
    assert.equal(isPlaceholderWord(word), false, word);
  }
});
