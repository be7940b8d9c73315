CREATE TABLE "Stream" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "kind" TEXT NOT NULL,
    "parentId" TEXT,
    "wakeAt" BIGINT,
    "touchedAt" BIGINT NOT NULL,
    CONSTRAINT "Stream_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Stream" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Event" (
    "streamId" TEXT NOT NULL,
    "seq" INTEGER NOT NULL,
    "body" TEXT NOT NULL,
    "secret" TEXT,
    "commandKey" TEXT,

    PRIMARY KEY ("streamId", "seq"),
    CONSTRAINT "Event_streamId_fkey" FOREIGN KEY ("streamId") REFERENCES "Stream" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Photo" (
    "id" TEXT NOT NULL PRIMARY KEY,
    "streamId" TEXT NOT NULL,
    "bytes" BLOB NOT NULL,
    CONSTRAINT "Photo_streamId_fkey" FOREIGN KEY ("streamId") REFERENCES "Stream" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

CREATE TABLE "Migration" (
    "name" TEXT NOT NULL PRIMARY KEY,
    "checksum" TEXT NOT NULL
);

CREATE TABLE "Attachment" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "created_at" DATETIME NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "payload" BLOB NOT NULL
);

CREATE INDEX "Stream_parentId_idx" ON "Stream"("parentId");

CREATE INDEX "Stream_wakeAt_idx" ON "Stream"("wakeAt");

CREATE INDEX "Stream_touchedAt_idx" ON "Stream"("touchedAt");

CREATE INDEX "Photo_streamId_idx" ON "Photo"("streamId");
