-- AlterTable
ALTER TABLE "Competition" ADD COLUMN     "preset" TEXT;

-- AlterTable
ALTER TABLE "Delay" ADD COLUMN     "bookings" TEXT NOT NULL DEFAULT '[]',
ADD COLUMN     "courts" TEXT NOT NULL DEFAULT '[]',
ADD COLUMN     "run_over" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Entry" ADD COLUMN     "checked_in_at" TEXT;

-- AlterTable
ALTER TABLE "ExternalPoints" ADD COLUMN     "stage_id" TEXT;

-- AlterTable
ALTER TABLE "Match" ADD COLUMN     "pin" TEXT;
