-- CreateTable
CREATE TABLE "Server" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "revision" INTEGER NOT NULL,
    "stamp" TEXT,
    "default_competition_id" TEXT
);

-- CreateTable
CREATE TABLE "Competition" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "timezone" TEXT NOT NULL,
    "timing" TEXT NOT NULL,
    "attributes" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "updated_at" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "state" TEXT NOT NULL,
    "origin" TEXT
);

-- CreateTable
CREATE TABLE "Team" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL,
    "number" INTEGER,
    "members" TEXT NOT NULL,
    "attributes" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "updated_at" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "Robot" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "team_id" TEXT NOT NULL,
    "name" TEXT,
    "attributes" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "updated_at" TEXT NOT NULL,
    CONSTRAINT "Robot_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "Team" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ScoutRecord" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "match_id" TEXT NOT NULL,
    "entry_id" TEXT NOT NULL,
    "position" TEXT,
    "notes" TEXT,
    "attributes" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "updated_at" TEXT NOT NULL,
    CONSTRAINT "ScoutRecord_match_id_fkey" FOREIGN KEY ("match_id") REFERENCES "Match" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "ScoutRecord_entry_id_fkey" FOREIGN KEY ("entry_id") REFERENCES "Entry" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Division" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "eligibility" TEXT NOT NULL,
    CONSTRAINT "Division_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Entry" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "team_id" TEXT NOT NULL,
    "robot_id" TEXT,
    "code" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "emoji" TEXT,
    "division" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "withdrawn_at" TEXT,
    "members" TEXT NOT NULL,
    "rookie" BOOLEAN NOT NULL,
    "dropped_out_after" INTEGER,
    "image" TEXT,
    "attributes" TEXT NOT NULL,
    "personal" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "updated_at" TEXT NOT NULL,
    CONSTRAINT "Entry_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Entry_team_id_fkey" FOREIGN KEY ("team_id") REFERENCES "Team" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Image" (
    "competition_id" TEXT NOT NULL,
    "digest" TEXT NOT NULL,
    "data" BLOB NOT NULL,

    PRIMARY KEY ("competition_id", "digest"),
    CONSTRAINT "Image_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Arena" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "display_name" TEXT NOT NULL,
    "colour" TEXT,
    "venue" TEXT,
    "hours" TEXT NOT NULL,
    CONSTRAINT "Arena_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Corner" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "colour" TEXT,
    CONSTRAINT "Corner_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Shepherd" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "colour" TEXT,
    "signal" REAL NOT NULL,
    CONSTRAINT "Shepherd_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Location" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "display_name" TEXT NOT NULL,
    "description" TEXT NOT NULL,
    "shepherd_id" TEXT,
    "entries" TEXT NOT NULL,
    CONSTRAINT "Location_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Period" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "type" TEXT,
    "description" TEXT NOT NULL,
    "start_time" TEXT NOT NULL,
    "end_time" TEXT NOT NULL,
    "max_end_time" TEXT,
    CONSTRAINT "Period_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Delay" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "seconds" REAL NOT NULL,
    "at" TEXT NOT NULL,
    "moves_fixed_times" BOOLEAN NOT NULL,
    CONSTRAINT "Delay_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Stage" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "slug" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "division" TEXT NOT NULL,
    "format" TEXT NOT NULL,
    "intake" TEXT NOT NULL,
    "size" INTEGER NOT NULL,
    "options" TEXT NOT NULL,
    CONSTRAINT "Stage_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Match" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "stage_id" TEXT,
    "parent_id" TEXT,
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "round" INTEGER NOT NULL,
    "bracket" TEXT,
    "name" TEXT,
    "slots" TEXT NOT NULL,
    "sides" TEXT NOT NULL,
    "time_slot" INTEGER,
    "arena" TEXT,
    "start_time" TEXT,
    "gap_before" REAL NOT NULL,
    "worth" TEXT NOT NULL,
    "rules" TEXT NOT NULL,
    "sub_match" TEXT,
    "attributes" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "updated_at" TEXT NOT NULL,
    CONSTRAINT "Match_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Result" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "outcome" TEXT NOT NULL,
    "lines" TEXT NOT NULL,
    "side_scores" TEXT,
    "winner" TEXT,
    "sheet" TEXT,
    "recorded_at" TEXT NOT NULL,
    CONSTRAINT "Result_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "Result_id_fkey" FOREIGN KEY ("id") REFERENCES "Match" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Booking" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "date" TEXT,
    "time" TEXT,
    "modifier" TEXT,
    "venue" TEXT,
    "courts" TEXT NOT NULL,
    "order" INTEGER,
    "home_side" INTEGER,
    "clock" TEXT NOT NULL,
    "checked_in" TEXT NOT NULL,
    "officials" TEXT NOT NULL,
    CONSTRAINT "Booking_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "CourtRules" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "first_day" TEXT,
    "last_day" TEXT,
    "strict_chronology" BOOLEAN NOT NULL,
    "daily_limits" TEXT NOT NULL,
    "timings" TEXT NOT NULL,
    "categories" TEXT NOT NULL,
    CONSTRAINT "CourtRules_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ExternalPoints" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "entry" TEXT NOT NULL,
    "label" TEXT NOT NULL,
    "league_points" REAL NOT NULL,
    "game_points" REAL NOT NULL,
    CONSTRAINT "ExternalPoints_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Award" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "entries" TEXT NOT NULL,
    CONSTRAINT "Award_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Announcement" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "text" TEXT NOT NULL,
    "level" TEXT NOT NULL,
    "displays" TEXT NOT NULL,
    "until" TEXT,
    CONSTRAINT "Announcement_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "ScoreSheet" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "stage_id" TEXT,
    "officials" INTEGER NOT NULL,
    "fields" TEXT NOT NULL,
    CONSTRAINT "ScoreSheet_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Submission" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "match" TEXT NOT NULL,
    "official" TEXT NOT NULL,
    "lines" TEXT NOT NULL,
    "winner" TEXT,
    "corrects" TEXT,
    CONSTRAINT "Submission_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Pool" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "slug" TEXT NOT NULL,
    "stage_id" TEXT NOT NULL,
    "settings" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    "updated_at" TEXT NOT NULL,
    CONSTRAINT "Pool_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Prediction" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "pool_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "name" TEXT NOT NULL,
    "name_key" TEXT NOT NULL,
    "picks" TEXT NOT NULL,
    "tiebreak" INTEGER NOT NULL,
    "key_hash" TEXT NOT NULL,
    "muted" BOOLEAN NOT NULL,
    "late" BOOLEAN NOT NULL,
    "created_at" TEXT NOT NULL,
    "updated_at" TEXT NOT NULL,
    CONSTRAINT "Prediction_pool_id_fkey" FOREIGN KEY ("pool_id") REFERENCES "Pool" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "PoolMessage" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "pool_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "prediction_id" TEXT,
    "text" TEXT NOT NULL,
    "created_at" TEXT NOT NULL,
    CONSTRAINT "PoolMessage_pool_id_fkey" FOREIGN KEY ("pool_id") REFERENCES "Pool" ("id") ON DELETE CASCADE ON UPDATE CASCADE,
    CONSTRAINT "PoolMessage_prediction_id_fkey" FOREIGN KEY ("prediction_id") REFERENCES "Prediction" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "PointLog" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "scoring" TEXT NOT NULL,
    "phase" TEXT NOT NULL,
    CONSTRAINT "PointLog_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "PointList" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "log" TEXT NOT NULL,
    CONSTRAINT "PointList_id_fkey" FOREIGN KEY ("id") REFERENCES "PointLog" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Event" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "competition_id" TEXT,
    "revision" INTEGER NOT NULL,
    "at" TEXT NOT NULL,
    "actor" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "data" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "Token" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "name" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "competition_id" TEXT,
    "created_at" TEXT NOT NULL,
    "revoked_at" TEXT,
    CONSTRAINT "Token_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Session" (
    "hash" TEXT NOT NULL PRIMARY KEY,
    "token_hash" TEXT NOT NULL,
    "expires_at" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "Receipt" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "fingerprint" TEXT NOT NULL,
    "answer" TEXT NOT NULL,
    "created_at" TEXT NOT NULL
);

-- CreateTable
CREATE TABLE "Poll" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "position" INTEGER NOT NULL,
    "number" INTEGER NOT NULL,
    "match_id" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "outcome" TEXT,
    "winner" TEXT,
    "problem" TEXT,
    "channel_id" TEXT,
    "message_id" TEXT,
    "marker" TEXT NOT NULL,
    "question" TEXT NOT NULL,
    "hours" INTEGER NOT NULL,
    "answers" TEXT NOT NULL,
    "scheduled_for" TEXT,
    "ending" BOOLEAN NOT NULL,
    "champion" TEXT,
    "announcing" BOOLEAN NOT NULL,
    "created_at" TEXT NOT NULL,
    "requested_at" TEXT NOT NULL,
    "posted_at" TEXT,
    "expires_at" TEXT,
    "closed_at" TEXT,
    CONSTRAINT "Poll_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Publication" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "rules" TEXT NOT NULL,
    CONSTRAINT "Publication_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "PollSettings" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT NOT NULL,
    "question" TEXT NOT NULL,
    "public_voters" BOOLEAN NOT NULL,
    "schedule" TEXT,
    "scheduled_since" TEXT,
    CONSTRAINT "PollSettings_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Voter" (
    "competition_id" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "avatar" TEXT,
    "retrieved_at" TEXT NOT NULL,

    PRIMARY KEY ("competition_id", "id"),
    CONSTRAINT "Voter_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Vote" (
    "poll_id" TEXT NOT NULL,
    "answer" INTEGER NOT NULL,
    "voter_id" TEXT NOT NULL,

    PRIMARY KEY ("poll_id", "answer", "voter_id"),
    CONSTRAINT "Vote_poll_id_fkey" FOREIGN KEY ("poll_id") REFERENCES "Poll" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Task" (
    "key" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT,
    "step" TEXT NOT NULL,
    "holder" TEXT,
    "leased_until" REAL NOT NULL,
    "due_at" REAL NOT NULL,
    "failures" INTEGER NOT NULL,
    "memo" TEXT NOT NULL,
    CONSTRAINT "Task_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "RateLimit" (
    "key" TEXT NOT NULL PRIMARY KEY,
    "until" REAL NOT NULL
);

-- CreateTable
CREATE TABLE "Webhook" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "competition_id" TEXT,
    "url" TEXT NOT NULL,
    "secret" TEXT NOT NULL,
    "topics" TEXT NOT NULL,
    "paused" BOOLEAN NOT NULL,
    "cursor" INTEGER NOT NULL,
    "edition" INTEGER NOT NULL,
    "problem" TEXT,
    "created_at" TEXT NOT NULL,
    CONSTRAINT "Webhook_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Delivery" (
    "webhook_id" TEXT NOT NULL,
    "number" INTEGER NOT NULL,
    "event" INTEGER NOT NULL,
    "type" TEXT NOT NULL,
    "at" TEXT NOT NULL,
    "status" INTEGER,
    "problem" TEXT,

    PRIMARY KEY ("webhook_id", "number"),
    CONSTRAINT "Delivery_webhook_id_fkey" FOREIGN KEY ("webhook_id") REFERENCES "Webhook" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "Follow" (
    "competition_id" TEXT NOT NULL PRIMARY KEY,
    "url" TEXT NOT NULL,
    "every_seconds" INTEGER NOT NULL,
    "etag" TEXT,
    "followed" TEXT NOT NULL,
    "checked_at" TEXT NOT NULL,
    "problem" TEXT,
    CONSTRAINT "Follow_competition_id_fkey" FOREIGN KEY ("competition_id") REFERENCES "Competition" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "RankingPolicy" (
    "slug" TEXT NOT NULL PRIMARY KEY,
    "rules" TEXT NOT NULL,
    "updated_at" TEXT NOT NULL
);

-- CreateIndex
CREATE UNIQUE INDEX "Competition_slug_key" ON "Competition"("slug");

-- CreateIndex
CREATE UNIQUE INDEX "Team_number_key" ON "Team"("number");

-- CreateIndex
CREATE INDEX "Team_name_idx" ON "Team"("name");

-- CreateIndex
CREATE INDEX "Robot_team_id_idx" ON "Robot"("team_id");

-- CreateIndex
CREATE INDEX "ScoutRecord_competition_id_idx" ON "ScoutRecord"("competition_id");

-- CreateIndex
CREATE INDEX "ScoutRecord_match_id_idx" ON "ScoutRecord"("match_id");

-- CreateIndex
CREATE INDEX "ScoutRecord_entry_id_idx" ON "ScoutRecord"("entry_id");

-- CreateIndex
CREATE INDEX "Division_competition_id_idx" ON "Division"("competition_id");

-- CreateIndex
CREATE INDEX "Entry_competition_id_idx" ON "Entry"("competition_id");

-- CreateIndex
CREATE INDEX "Entry_team_id_idx" ON "Entry"("team_id");

-- CreateIndex
CREATE INDEX "Entry_robot_id_idx" ON "Entry"("robot_id");

-- CreateIndex
CREATE INDEX "Arena_competition_id_idx" ON "Arena"("competition_id");

-- CreateIndex
CREATE INDEX "Corner_competition_id_idx" ON "Corner"("competition_id");

-- CreateIndex
CREATE INDEX "Shepherd_competition_id_idx" ON "Shepherd"("competition_id");

-- CreateIndex
CREATE INDEX "Location_competition_id_idx" ON "Location"("competition_id");

-- CreateIndex
CREATE INDEX "Period_competition_id_idx" ON "Period"("competition_id");

-- CreateIndex
CREATE INDEX "Delay_competition_id_idx" ON "Delay"("competition_id");

-- CreateIndex
CREATE INDEX "Stage_competition_id_idx" ON "Stage"("competition_id");

-- CreateIndex
CREATE INDEX "Match_competition_id_idx" ON "Match"("competition_id");

-- CreateIndex
CREATE INDEX "Result_competition_id_idx" ON "Result"("competition_id");

-- CreateIndex
CREATE INDEX "Booking_competition_id_idx" ON "Booking"("competition_id");

-- CreateIndex
CREATE INDEX "CourtRules_competition_id_idx" ON "CourtRules"("competition_id");

-- CreateIndex
CREATE INDEX "ExternalPoints_competition_id_idx" ON "ExternalPoints"("competition_id");

-- CreateIndex
CREATE INDEX "Award_competition_id_idx" ON "Award"("competition_id");

-- CreateIndex
CREATE INDEX "Announcement_competition_id_idx" ON "Announcement"("competition_id");

-- CreateIndex
CREATE INDEX "ScoreSheet_competition_id_idx" ON "ScoreSheet"("competition_id");

-- CreateIndex
CREATE INDEX "Submission_competition_id_idx" ON "Submission"("competition_id");

-- CreateIndex
CREATE UNIQUE INDEX "Pool_competition_id_slug_key" ON "Pool"("competition_id", "slug");

-- CreateIndex
CREATE INDEX "Prediction_pool_id_name_key_idx" ON "Prediction"("pool_id", "name_key");

-- CreateIndex
CREATE INDEX "PoolMessage_pool_id_position_idx" ON "PoolMessage"("pool_id", "position");

-- CreateIndex
CREATE INDEX "PoolMessage_prediction_id_idx" ON "PoolMessage"("prediction_id");

-- CreateIndex
CREATE INDEX "PointLog_competition_id_idx" ON "PointLog"("competition_id");

-- CreateIndex
CREATE INDEX "Event_competition_id_revision_idx" ON "Event"("competition_id", "revision");

-- CreateIndex
CREATE UNIQUE INDEX "Token_hash_key" ON "Token"("hash");

-- CreateIndex
CREATE INDEX "Receipt_created_at_idx" ON "Receipt"("created_at");

-- CreateIndex
CREATE INDEX "Poll_competition_id_idx" ON "Poll"("competition_id");

-- CreateIndex
CREATE INDEX "Publication_competition_id_idx" ON "Publication"("competition_id");

-- CreateIndex
CREATE INDEX "PollSettings_competition_id_idx" ON "PollSettings"("competition_id");
