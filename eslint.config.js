import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import typescript from "typescript-eslint";

const quantity = ["quantity", "quantity/phrases/.*"];
const checking = ["quantity", "calc", "calc/limits", "intake", "intake/workbook", "memo", "runner"];

/** The workspace entry points that each folder may import. See docs/architecture.md. Oxlint keeps circles out, and has the rules that need types. */
export const mayImport = {
  "packages/solver": [],
  "packages/quantity": [],
  "packages/spreadsheet": [...quantity],
  "packages/engine": [...quantity, "solver/(continuum|solid|vector)"],
  "packages/library": [
    ...quantity,
    "engine",
    "engine/declare",
    "engine/pictures",
    "engine/testing",
    "solver",
    "solver/(linkage|continuum|plate|solid|nominal|vector)",
  ],
  "packages/intake": [...quantity, "engine", "engine/(limits|tabular)", "library", "spreadsheet", "spreadsheet/units"],
  "packages/audit": [
    ...quantity,
    "engine/(result|present)",
    "intake/(book|decode|symbol-font|zip)",
    "spreadsheet",
    "spreadsheet/address",
    "spreadsheet/testing",
    "spreadsheet/units",
  ],
  "packages/calc": ["quantity", "engine", "engine/.*", "library", "library/testing", "intake/words", "audit/words"],
  "packages/memo": [
    "quantity",
    "engine/testing",
    "audit/words",
    "calc",
    "calc/(limits|pictures|present|summary|writing)",
    "solver/vector",
    "spreadsheet",
  ],
  "packages/runner": [
    "engine",
    "quantity",
    "audit",
    "audit/(cells|corrections|formats)",
    "audit/words",
    "calc",
    "calc/(limits|writing)",
    "intake",
    "intake/workbook",
    "memo/exhibits",
  ],
  "packages/review": [],
  "packages/store": ["review"],
  "packages/local": [
    "api",
    "api/client",
    "check",
    "memo",
    "memo/thread",
    "notify",
    "seal",
    "seal/certificate",
    "sweep",
    "store",
    "store/resources",
  ],
  "packages/cli": [
    ...checking,
    "audit/(corrections|design)",
    "audit/words",
    "calc/present",
    "calc/summary",
    "review",
    "store",
    "store/backup",
    "store/dead-letters",
    "store/dossier",
    "local",
    "local/bundling",
    "local/portal-build",
    "local/stop-signal",
    "api/client",
  ],
  "functions/*": [
    ...checking,
    "api/gate",
    "api/secrets",
    "engine/result",
    "audit/compare",
    "audit/formats",
    "audit/words",
    "calc/compare",
    "calc/present",
    "calc/summary",
    "intake/words",
    "memo/annotate",
    "memo/picture-header",
    "memo/sign",
    "review",
    "store",
    "store/client-config",
    "store/mailer",
    "store/resources",
  ],
  web: [
    "api/client",
    "audit/corrections",
    "audit/design",
    "audit/formats",
    "audit/rendition",
    "audit/words",
    "calc",
    "calc/describe",
    "calc/limits",
    "calc/pictures",
    "calc/present",
    "calc/summary",
    "calc/writing",
    "intake",
    "intake/decode",
    "intake/edit",
    "intake/workbook",
    "intake/yaml",
    "memo/contour",
    "memo/figures",
    "memo/space",
    "intake/(book|look)",
    "spreadsheet",
  ],
  infra: ["api/gate", "local/bundling", "local/portal-build", "store/resources", "web/security-headers"],
};

/** These do no I/O and run in a browser. */
const pure = [
  "packages/solver",
  "packages/quantity",
  "packages/spreadsheet",
  "packages/engine",
  "packages/library",
  "packages/calc",
  "packages/intake",
  "packages/audit",
  "packages/review",
];

function importRules(folder, { isTest }) {
  const allowed = mayImport[folder];
  const patterns = [
    {
      regex: `^@visto/(?!(${allowed.join("|")})$)`,
      message: `${folder} may import: ${allowed.join(", ") || "no other workspace"}.`,
    },
    { regex: "^(\\.\\./)+(.+/)?src/", message: "Import another workspace by its name." },
  ];
  if (pure.includes(folder) && !isTest)
    patterns.push({ regex: "^(node:|@aws-sdk/)", message: `${folder} does no I/O.` });
  if (!["packages/store", "packages/local"].includes(folder)) {
    patterns.push({ regex: "^@aws-sdk/.*(dynamodb|s3)", message: "Only the store reaches the table and the bucket." });
  }
  return { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] };
}

export default defineConfig(
  globalIgnores(["**/.next/", "**/dist/", "cdk.out/", ".visto/", "web/next-env.d.ts"]),
  js.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: "error",
      "no-undef": "off",
      "@typescript-eslint/consistent-type-imports": "error",
      "@typescript-eslint/no-unused-vars": [
        "error",
        { ignoreRestSiblings: true, argsIgnorePattern: "^_", ignoreUsingDeclarations: true },
      ],
    },
  },
  {
    files: ["**/*.{test,fixture}.{ts,tsx}", "**/cases.ts", "test/**"],
    rules: { "@typescript-eslint/no-non-null-assertion": "off" },
  },
  Object.keys(mayImport).flatMap((folder) => [
    { files: [`${folder}/**/*.{js,ts,tsx}`], rules: importRules(folder, { isTest: false }) },
    { files: [`${folder}/**/*.{test,fixture}.{ts,tsx}`], rules: importRules(folder, { isTest: true }) },
  ]),
  // AssemblyScript has no `import type`.
  { files: ["packages/solver/kernel/assembly/**"], rules: { "@typescript-eslint/consistent-type-imports": "off" } },
  { files: ["packages/solver/kernel/build.js"], rules: importRules("packages/solver", { isTest: true }) },
);
