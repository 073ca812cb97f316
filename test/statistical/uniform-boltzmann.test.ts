import { uniformityTests } from "../support/uniformity.js";

uniformityTests("boltzmann", { 6: 20_000, 8: 10_000, 12: 4000 });
