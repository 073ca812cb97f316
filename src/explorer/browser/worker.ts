// The script of each worker. It does one job for each message.

import { messageOf } from "../../text/error.js";
import { type Job, jobRunner, type Reply } from "../jobs.js";

/** Progress is told in steps of at least this share. */
const PROGRESS_STEP = 0.01;

function reply(message: Reply): void {
  postMessage(message);
}

let told = 0;
const run = jobRunner((progress) => {
  if (progress < told + PROGRESS_STEP) return;
  told = progress;
  reply({ progress });
});

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  told = 0;
  try {
    reply({ result: run(data) });
  } catch (error) {
    reply({ error: messageOf(error) });
  }
});
