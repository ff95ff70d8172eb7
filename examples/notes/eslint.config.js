import lictor from "eslint-plugin-lictor";
import tseslint from "typescript-eslint";

export default [{ files: ["**/*.ts"], languageOptions: { parser: tseslint.parser } }, lictor.configs.strict];
