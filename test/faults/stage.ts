import type { Cast } from "./cast";
import type { Dice } from "./dice";
import type { Ledger } from "./ledger";
import type { OlderEngine } from "./older-engine";
import type { Operator } from "./operator";
import type { PlatformProcess } from "./platform-process";
import type { Saboteur } from "./saboteur";
import type { Strikes } from "./strikes";

export interface Stage {
  cast: Cast;
  dice: Dice;
  ledger: Ledger;
  olderEngine: OlderEngine;
  operator: Operator;
  platform: PlatformProcess;
  saboteur: Saboteur;
  strikes: Strikes;
}
