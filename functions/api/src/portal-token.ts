import { jwtVerify, SignJWT, type CryptoKey } from "jose";

/** The portal's server speaks for someone who has signed in, or for itself while it signs someone in. */
export type PortalClaim = { personId: string } | "portal";

const AUDIENCE = "visto-api";
const LIFETIME = "60s";

const keys = new Map<string, Promise<CryptoKey>>();

/** Importing a key costs more than a signature does. */
function keyOf(secret: string): Promise<CryptoKey> {
  const [bytes, algorithm] = [new TextEncoder().encode(secret), { name: "HMAC", hash: "SHA-256" }];
  const key = keys.get(secret) ?? crypto.subtle.importKey("raw", bytes, algorithm, false, ["sign", "verify"]);
  keys.set(secret, key);
  return key;
}

export async function mintPortalToken(secret: string, claim: PortalClaim): Promise<string> {
  return new SignJWT(claim === "portal" ? {} : { sub: claim.personId })
    .setProtectedHeader({ alg: "HS256" })
    .setAudience(AUDIENCE)
    .setIssuedAt()
    .setExpirationTime(LIFETIME)
    .sign(await keyOf(secret));
}

export async function readPortalToken(secret: string, token: string): Promise<PortalClaim | undefined> {
  try {
    const { payload } = await jwtVerify(token, await keyOf(secret), {
      algorithms: ["HS256"],
      audience: AUDIENCE,
      maxTokenAge: LIFETIME,
      clockTolerance: "5s",
    });
    return payload.sub === undefined ? "portal" : { personId: payload.sub };
  } catch {
    return undefined;
  }
}
