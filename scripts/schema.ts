// Rewrites the published JSON Schema from the code that reads experiments.

import { experimentJsonSchema } from "../src/experiment/definition/schema.js";
import { writeJson } from "../src/files/write.js";

writeJson("schema/experiment.schema.json", experimentJsonSchema());
