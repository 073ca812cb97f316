/**
 * The generating functions of planar graphs, explicit in the two branching probabilities of the bicoloured binary
 * tree: a slot of a black node holds a white node with probability p, a slot of a white node a black one with
 * probability q. The singularity is 4pq = 1. The networks are those of Bender, Gao and Wormald (2002), and the
 * connected graphs those of Giménez and Noy (2009).
 *
 * A digit counts derivatives in the vertex variable: D1 is D′ and B2 is B″. The paper's G3, G2, G1 are H, B, C.
 * The inputs are p and q, and for the third derivatives the bounds b0, b1, b2 of the leap core.
 */
export const EQUATIONS = {
  // Edge-rooted 3-connected graphs, at z = x·C′ and w = D.
  r: "1 - p*q",
  w: "p*(1-q)^2/(1-p)",
  z: "q*(1-p)^3/(p*(1-q)^3)",
  g: "1 + z*w",
  H: "w/2*(1/g + 1/(1+w) - 1 - (1-p)*(1-q)/r^3)",
  Hz: "w/2*(q*(1-p)^2*(1-q)/(z*r^4) - w/g^2)",
  Hw: "H/w - w/2*(z/g^2 + 1/(1+w)^2) - (1-p)*(1-q)*(2*p*q-p-q)/(2*r^4)",

  // Networks: S series, N neither a link nor parallel, R not a series. Nz and Nw are the partial derivatives of N.
  S: "z*w^2/g",
  N: "S + H",
  y: "expm1(ln1p(w) - N)",
  R: "w - S",
  someN: "expm1(N)",
  Nz: "Hz + w^2/g^2",
  Nw: "Hw + 1 - 1/g^2",
  N1: "Nz/(1 - (1+w)*Nw)",
  D1: "(1+w)*N1",
  H1: "Hz + Hw*D1",
  R1: "H1 + w*N1",

  // Blocks. I is the integral that takes the root edge off the 3-connected graphs, and T1 counts those by a vertex.
  Q: "1 - 3*p*q + p*q*(p+q)",
  l2: "ln(r/(1-p))",
  l3: "ln((1-p)*r/Q)",
  W: "w/(1-q)",
  I: "z*(2*(1+z)*(1+W)*(w+W^2) + 3*(W-w))/(2*(1+W)^2) - ln(Q/(1-q)^2)/2 + (1-4*z)*l2/2 + (1-4*z+2*z^2)*l3/2",
  Iz: "2*(z-1)*l3 - 2*l2 - q*(1-p)*(2*p^3*q^2 + p^2*q^3 - 4*p^2*q^2 - 3*p^2*q + p*q^3 - 4*p*q^2 + 9*p*q - 2)/((1-q)*r^3)",
  Izz: "2*l3 - p*(1-q)^2*(2*p^3*q^3 - p^2*q^4 + 2*p^2*q^3 - 7*p^2*q^2 - p*q^4 + 4*p*q^3 - 5*p*q^2 + 8*p*q - 2)/((1-p)*r^4)",
  K: "w^2/8 + 3*w/4 - ln1p(w)/4 - (1+w)*N/2",
  T1: "(w - w/g + 2*z*(w - ln1p(w) - w^2/2) - Iz)/4",
  B0: "z^2*K - z*w/4 + ln1p(z*w)/4 - I/4",
  B1: "2*z*K - z*w^2/(4*g) - Iz/4",
  B2: "2*K - w^2/(4*g^2) - Izz/4 + z^2/2*Nz*D1",

  // The candidates for B″ before the change of root. Tuning reads them for B″, as they have no cancellation.
  rootedB2: "y*(1 + someN + z/2*(1+someN)*N1)",

  // Connected graphs, with V = x·C′, and all graphs, whose G2 and G3 leave out the factor G = e^C.
  // G is drawn from rooted components, of which there are `candidates` on average.
  C1: "exp(B1)",
  x: "z/C1",
  V1: "C1/(1 - z*B2)",
  C2: "C1*B2*V1",
  C0: "z - z*B1 + B0",
  G2: "C2 + C1^2",
  candidates: "z",

  // Differences that the grammar needs to full relative precision.
  severalN: "someN - N",
  properD: "w - y",
  properB1: "B1 - z*y",
  properB2: "B2 - y",
  properC1: "C1 - 1",
  severalB1: "properC1 - B1",

  // The third derivatives of the leap method. Hzz, Hzw and Hww are upper bounds, and so is all that follows.
  kappa: "2*w*(p*q*(1-p)*(1-q))^2",
  Hzz: "kappa*b0/z^2",
  Hzw: "kappa*b1/(z*w)",
  Hww: "kappa*b2/w^2",
  hole: "Hzz + 2*Hzw*D1 + Hww*D1^2",
  N2: "(g*hole + 2*(R1*w + R*D1 + z*R1*D1) + (1+w)*N1^2*(g*Hw + z*(w+R)))/(1 - z*w^2 - (1+w)*(g*Hw + z*R))",
  D2: "(1+w)*(N2 + N1^2)",
  H2: "hole + Hw*D2",
  R2: "H2 + w*N2 + (1+w)*N1^2",
  B3: "y/z*(someN + (1+someN)*(2*z*N1 + z^2/2*(N2 + N1^2)))",
  C3: "(C2*B2*V1 + C1*B3*V1^2 + 2*C1*B2*C2)/(1 - z*B2)",
  V2: "2*C2 + x*C3",
  G3: "C3 + 3*C2*C1 + C1^3",

  // Blocks (B) and 3-connected graphs (T) with a marked edge, triangle or K4. L is a link with anything beside it. F
  // is the inside of a core whose outer face is a given triangle. A triangle has at most two of those, one on each
  // side, and each triangle of a K4 at most one.
  L: "y*(1+someN)",
  F: "p^2*q*(1-q)^3*(1 - 3*p*q + p*q^2)/(1 - 2*p*q + p*q^2)^3",
  edgesB: "z^2*L/2",
  trianglesB: "(z*L)^3*(1 + F + F^2/2)/6",
  k4sB: "(z*(1+F))^4*L^6/24",
  edgesT: "z^2*w*H/2",
  trianglesT: "(z*w)^3*(F + F^2/2)/6",
  k4sT: "(z*(1+F))^4*w^6/24",

  // On the singular curve only: the edge ratios −d ln z/d ln w, −d ln z/d ln y and −d ln x/d ln y.
  muH: "((1+2*p)*(1-q) + (1+2*q)*(1-p))/(1 - q + 2*q*(1-p))",
  muB: "muH*y/((1+y)*(w/(1+w) - w*Nw + z*Nz*muH))",
  muC: "(1 - z*B2)*muB + y*(1+someN)*(z + z^2*N1/2)",
} as const;

export type Quantity = keyof typeof EQUATIONS;
