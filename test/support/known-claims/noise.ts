// Random variables for the users' columns of the claims.

export const positiveUniform = (random) => 1 - random.uniform();
export const exponential = (random) => -Math.log(positiveUniform(random));
export const gaussian = (random) => Math.sqrt(2 * exponential(random)) * Math.cos(2 * Math.PI * random.uniform());
