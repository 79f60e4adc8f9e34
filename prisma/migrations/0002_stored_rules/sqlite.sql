-- AlterTable
ALTER TABLE "Competition" ADD COLUMN "preset" TEXT;

-- AlterTable
ALTER TABLE "Entry" ADD COLUMN "checked_in_at" TEXT;

-- AlterTable
ALTER TABLE "ExternalPoints" ADD COLUMN "stage_id" TEXT;

-- AlterTable
ALTER TABLE "Match" ADD COLUMN "pin" TEXT;

-- RedefineTables
PRAGMA defer_foreign_keys=ON;
PRAGMA foreign_keys=OFF;
CREATE TABLE "new_Delay" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "seconds" REAL NOT NULL,
    "at" TEXT NOT NULL,
    "moves_fixed_times" BOOLEAN NOT NULL,
    "run_over" BOOLEAN NOT NULL DEFAULT false,
    "courts" TEXT NOT NULL DEFAULT '[]',
    "bookings" TEXT NOT NULL DEFAULT '[]',
    CONSTRAINT "Delay_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);
INSERT INTO "new_Delay" ("at", "competition_id", "id", "moves_fixed_times", "position", "seconds") SELECT "at", "competition_id", "id", "moves_fixed_times", "position", "seconds" FROM "Delay";
DROP TABLE "Delay";
ALTER TABLE "new_Delay" RENAME TO "Delay";
CREATE INDEX "Delay_competition_id_idx" ON "Delay"("competition_id");
PRAGMA foreign_keys=ON;
PRAGMA defer_foreign_keys=OFF;
