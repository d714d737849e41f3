// Reads a recording with the MCAP project's own library, which checks structure and checksums, and
// decodes every message by the embedded schemas alone. Prints what it found, a fact to a line.
// Usage: node read.js indexed|stream FILE
import { readFileSync } from "node:fs";
import { McapIndexedReader, McapStreamReader } from "@mcap/core";
import { decompress } from "fzstd";
import protobuf from "protobufjs";
import descriptor from "protobufjs/ext/descriptor.js";

const [mode, file] = process.argv.slice(2);
const bytes = readFileSync(file);
const types = new Map();
const channels = new Map();
const counts = new Map();
const last = new Map();
const decompressHandlers = { zstd: (chunk) => decompress(chunk) };

function take(record) {
  if (record.type === "Schema") {
    const root = protobuf.Root.fromDescriptor(descriptor.FileDescriptorSet.decode(record.data));
    types.set(record.id, root.lookupType(record.name));
  } else if (record.type === "Channel") {
    channels.set(record.id, record);
  } else if (record.type === "Metadata") {
    record.metadata.forEach((value, key) => console.log(`metadata ${key} ${value}`));
  } else if (record.type === "Message") {
    const { topic, schemaId } = channels.get(record.channelId);
    counts.set(topic, (counts.get(topic) ?? 0) + 1);
    last.set(topic, types.get(schemaId).decode(record.data));
  }
}

async function readByIndex() {
  const reader = await McapIndexedReader.Initialize({
    decompressHandlers,
    readable: {
      size: async () => BigInt(bytes.length),
      read: async (at, size) => bytes.subarray(Number(at), Number(at + size)),
    },
  });
  reader.schemasById.forEach(take);
  reader.channelsById.forEach(take);
  for await (const record of reader.readMetadata()) take(record);
  for await (const record of reader.readMessages({ validateCrcs: true })) take(record);
  console.log(`statistics ${reader.statistics.messageCount} ${reader.statistics.messageEndTime}`);
  const second = { topics: ["/signals"], startTime: 1_000_000_000n, endTime: 2_000_000_000n };
  let found = 0;
  for await (const _ of reader.readMessages(second)) found++;
  console.log(`signals from 1 to 2 s ${found}`);
}

function readInOrder() {
  const reader = new McapStreamReader({ validateCrcs: true, decompressHandlers });
  reader.append(bytes);
  for (let record; (record = reader.nextRecord()); ) take(record);
  console.log(`whole ${reader.done()}`);
}

await (mode === "indexed" ? readByIndex() : readInOrder());
counts.forEach((count, topic) => console.log(`count ${topic} ${count}`));
last.forEach((message, topic) => {
  for (const [field, value] of Object.entries(message.toJSON())) {
    console.log(`last ${topic} ${field} ${value}`);
  }
});
