// The ES module itself, since ESLint refuses two different plugins under one name.
// eslint-disable-next-line @typescript-eslint/no-require-imports
module.exports = require("../dist/index.js");
