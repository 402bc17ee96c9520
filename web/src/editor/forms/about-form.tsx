import { LIMITS } from "@visto/calc/limits";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { LANGUAGES } from "@/messages/languages";
import { BLOCK_GROUPS } from "../entries";
import { Errors, useErrors } from "./labelled";
import { GRID } from "./parts";
import { AnswerFields } from "./reason-fields";
import { ShapeField } from "./shape-field";
import { Sheet } from "./sheet";
import { ChoiceField, TextField } from "./single-fields";
import { UnknownKeys } from "./unknown-keys";
import { WRITING_KEYS, WritingFields } from "./writing-fields";

const KEYS = [
  "visto",
  "title",
  "description",
  "assumptions",
  ...WRITING_KEYS,
  "audit",
  "answers",
  "language",
  "decimal",
  "basis",
  "values",
  ...BLOCK_GROUPS,
];

/** What a design says of itself. */
export function AboutForm(): ReactNode {
  const t = useTranslations("editor.about");
  const optional = (key: "title" | "description" | "language" | "decimal") => ({
    path: [key],
    label: t(key),
    isRequired: false,
  });
  const languages = LANGUAGES.map((value) => ({ value, label: t(`languages.${value}`) }));
  const marks = (["point", "comma"] as const).map((value) => ({ value, label: t(`marks.${value}`) }));
  const item = { kind: "text", label: t("assumption"), isRequired: true } as const;
  return (
    <Sheet path={[]} title={t("heading")}>
      <Errors messages={useErrors(["visto"])} />
      <TextField {...optional("title")} />
      <TextField {...optional("description")} rows={3} />
      <div className={GRID}>
        <ChoiceField {...optional("language")} options={languages} default="en" />
        <ChoiceField {...optional("decimal")} options={marks} hint={t("decimalHint")} />
      </div>
      <ShapeField
        path={["assumptions"]}
        shape={{ kind: "list", label: t("assumptions"), isRequired: false, item, least: 0, most: LIMITS.assumptions }}
      />
      <WritingFields path={[]} />
      <ShapeField
        path={["audit"]}
        shape={{
          kind: "list",
          label: t("audit"),
          isRequired: false,
          item: { ...item, label: t("report") },
          least: 0,
          most: LIMITS.attachments,
        }}
      />
      <AnswerFields />
      <UnknownKeys path={[]} known={KEYS} />
    </Sheet>
  );
}
