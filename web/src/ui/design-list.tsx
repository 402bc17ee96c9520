import type { Summary } from "@visto/api/client";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ConcededBadge } from "@/concessions/conceded";
import { FilingBadges } from "@/filing/filing-badges";
import { paths } from "@/paths";
import { RecallBadge, ReleasedRecall } from "@/recall/recall-badge";
import { Coverage } from "./coverage";
import { Link } from "./link";
import { StateBadge } from "./state-badge";
import { Time } from "./time";
import { UtilisationBar } from "./utilisation-bar";

const GRID = "grid grid-cols-2 items-center gap-x-5 gap-y-2 @2xl:grid-cols-[minmax(0,1fr)_9.5rem_9rem_6.5rem]";

interface Props<Row> {
  designs: Row[];
  /** A further line under a design's title. */
  detail?(row: Row): ReactNode;
}

export function DesignList<Row extends Summary>({ designs, detail }: Props<Row>): ReactNode {
  const t = useTranslations("designs");
  return (
    <div className="@container">
      <div aria-hidden className={`${GRID} caption border-b border-line bg-canvas px-4 py-2 @max-2xl:hidden`}>
        <span>{t("design")}</span>
        <span>{t("state")}</span>
        <span>{t("worstUtilisation")}</span>
        <span className="text-right">{t("since")}</span>
      </div>
      <ul className="rows">
        {designs.map((summary) => (
          <li key={`${summary.design}/${summary.revision}`} className={`${GRID} relative hover:bg-canvas`}>
            <div className="@max-2xl:col-span-2">
              <Link href={paths.revision(summary)} className="font-medium after:absolute after:inset-0">
                {summary.title}
              </Link>
              <p className="mt-0.5 text-xs text-muted">
                {t("reference", { number: summary.number, letter: summary.revision, author: summary.submittedBy })}
                {summary.released &&
                  summary.released !== summary.revision &&
                  t("released", { letter: summary.released })}
                <span className="@2xl:hidden">
                  {" "}
                  · <Time at={summary.since} relative />
                </span>
              </p>
              {summary.audit && (
                <p className="mt-0.5 text-xs text-muted">
                  <Coverage audit={summary.audit} />
                </p>
              )}
              <ReleasedRecall summary={summary} />
              {detail?.(summary)}
            </div>
            <div className="flex flex-wrap gap-1">
              <StateBadge state={summary.state} audit={summary.audit} />
              <FilingBadges archived={summary.archived} hidden={summary.hidden} />
              <RecallBadge standing={summary.recall} />
              <ConcededBadge count={summary.concessions} audit={summary.audit} />
            </div>
            <div className="pointer-events-none">
              {summary.worstUtilisation !== undefined && <UtilisationBar utilisation={summary.worstUtilisation} />}
              {summary.withheldChecks && <span className="text-xs text-muted">{t("withoutInternal")}</span>}
              {summary.audit && <span className="text-xs text-muted">{t("auditOnly")}</span>}
            </div>
            <span className="relative text-right text-xs text-muted @max-2xl:hidden">
              <Time at={summary.since} relative />
            </span>
          </li>
        ))}
      </ul>
    </div>
  );
}
