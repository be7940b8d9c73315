CREATE TABLE "Stream" (
    "id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "parentId" TEXT,
    "wakeAt" BIGINT,
    "touchedAt" BIGINT NOT NULL,

    CONSTRAINT "Stream_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Event" (
    "streamId" TEXT NOT NULL,
    "seq" INTEGER NOT NULL,
    "body" TEXT NOT NULL,
    "secret" TEXT,
    "commandKey" TEXT,

    CONSTRAINT "Event_pkey" PRIMARY KEY ("streamId","seq")
);

CREATE TABLE "Photo" (
    "id" TEXT NOT NULL,
    "streamId" TEXT NOT NULL,
    "bytes" BYTEA NOT NULL,

    CONSTRAINT "Photo_pkey" PRIMARY KEY ("id")
);

CREATE TABLE "Migration" (
    "name" TEXT NOT NULL,
    "checksum" TEXT NOT NULL,

    CONSTRAINT "Migration_pkey" PRIMARY KEY ("name")
);

CREATE TABLE "Attachment" (
    "id" SERIAL NOT NULL,
    "created_at" TIMESTAMP(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "payload" BYTEA NOT NULL,

    CONSTRAINT "Attachment_pkey" PRIMARY KEY ("id")
);

CREATE INDEX "Stream_parentId_idx" ON "Stream"("parentId");

CREATE INDEX "Stream_wakeAt_idx" ON "Stream"("wakeAt");

CREATE INDEX "Stream_touchedAt_idx" ON "Stream"("touchedAt");

CREATE INDEX "Photo_streamId_idx" ON "Photo"("streamId");

ALTER TABLE "Stream" ADD CONSTRAINT "Stream_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "Stream"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Event" ADD CONSTRAINT "Event_streamId_fkey" FOREIGN KEY ("streamId") REFERENCES "Stream"("id") ON DELETE CASCADE ON UPDATE CASCADE;

ALTER TABLE "Photo" ADD CONSTRAINT "Photo_streamId_fkey" FOREIGN KEY ("streamId") REFERENCES "Stream"("id") ON DELETE CASCADE ON UPDATE CASCADE;
