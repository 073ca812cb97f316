// Runs before each file of tests, also where several files share their modules.

import { afterAll } from "vitest";
import { removeScratch } from "./cli.js";

afterAll(removeScratch);
