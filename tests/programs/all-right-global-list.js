"use strict";
let found = [];

function permute(rest, prefix) {
  switch (rest.length) {
    case 0:
      found.push(prefix);
      return;
    default:
      choices: for (const i in [...rest]) {
        if (!rest[i]) continue choices;
        else do permute(rest.replace(rest[i], ""), prefix + rest[i]); while (false)
      }
  }
}

permute("abc", "");
found.forEach((row) => console.log(row));
