import { ApiFailure, bodyOf } from "@visto/api/client";
import NextAuth, { type AuthOptions } from "next-auth";
import type { Adapter, AdapterUser } from "next-auth/adapters";
import { getToken } from "next-auth/jwt";
import type { CredentialsConfig, EmailConfig } from "next-auth/providers/index";
import { cookies } from "next/headers";
import type { NextRequest } from "next/server";
import { paths, withQuery } from "@/paths";
import { authLog } from "./auth-log";
import { clientFor, unlessStatus } from "./client";
import { demoAccounts } from "./demo";
import { atEvenPace } from "./even-pace";
import { byOffice, verifiedAddress } from "./office-sign-in";
import { isDemo, officeProvider, setting } from "./settings";

const SESSION_SECONDS = 7 * 24 * 60 * 60;

const signInRoutes = async () => (await clientFor("portal"))["sign-in"];

async function findMember(email: string): Promise<AdapterUser | null> {
  const account = await unlessStatus([400, 404], bodyOf((await signInRoutes()).account.$post({ json: { email } })));
  return account ? { id: account.id, email: account.email, emailVerified: null } : null;
}

/**
 * Admins make accounts and sessions are cookies, so this is all that next-auth needs of a database. The office's
 * provider is linked to no account: each sign-in goes by its address, and replaces any session that the browser had.
 */
const adapter: Adapter = {
  getUser: () => null,
  getUserByEmail: findMember,
  getUserByAccount: ({ providerAccountId }) => findMember(providerAccountId),
  updateUser: ({ id }) => ({ id, email: "", emailVerified: null }),
  async createVerificationToken(link) {
    const json = { email: link.identifier, token: link.token };
    await unlessStatus([400], bodyOf((await signInRoutes()).links.$post({ json })));
    return link;
  },
  async useVerificationToken({ identifier, token }) {
    const request = (await signInRoutes()).links.use.$post({ json: { email: identifier, token } });
    const link = await unlessStatus([400, 404], bodyOf(request));
    return link ? { identifier, token, expires: new Date(link.expiresAt) } : null;
  },
};

const byMail = (onFailure?: (error: unknown) => void): EmailConfig => ({
  id: "email",
  type: "email",
  name: "Email",
  // The type asks for these. The API sends the mail, and decides how long a link lasts.
  server: "",
  from: "",
  maxAge: 0,
  options: {},
  async sendVerificationRequest({ identifier, url }) {
    // Mail scanners open links. This one leads to a page whose button calls next-auth.
    const link = new URL(url);
    link.pathname = "/sign-in/confirm";
    try {
      await bodyOf((await signInRoutes()).mail.$post({ json: { email: identifier, url: link.href } }));
    } catch (error) {
      onFailure?.(error);
      throw error;
    }
  },
});

/** True, or the page that says why not. */
async function admit(email: string): Promise<true | string> {
  return (await findMember(email)) ? true : turnedAway("NotInvited");
}

const turnedAway = (error: "NotInvited" | "Unverified"): string => withQuery(paths.signIn(), { error });

const byDemoAccount: CredentialsConfig = {
  id: "demo",
  type: "credentials",
  name: "Demo",
  credentials: { email: {} },
  async authorize(credentials) {
    const account = (await demoAccounts()).find(({ email }) => email === credentials?.email);
    return account ? findMember(account.email) : null;
  },
};

function options(onMailFailure?: (error: unknown) => void): AuthOptions {
  const office = officeProvider();
  return {
    secret: setting("NEXTAUTH_SECRET"),
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    adapter,
    logger: authLog,
    providers: [byMail(onMailFailure), ...(office ? [byOffice(office)] : []), ...(isDemo() ? [byDemoAccount] : [])],
    pages: { signIn: "/sign-in", error: "/sign-in", verifyRequest: "/sign-in/sent" },
    callbacks: {
      signIn({ user, account, profile, email }) {
        // Anyone may ask for a link, so that the answer does not tell who is a member.
        if (email?.verificationRequest) return true;
        if (account?.type !== "oauth") return admit(user.email ?? "");
        const address = verifiedAddress(profile ?? {});
        return address ? admit(address) : turnedAway("Unverified");
      },
      jwt: ({ token }) => ({ sub: token.sub }),
      session: ({ session, token }) => ({ expires: session.expires, personId: token.sub }),
    },
  };
}

interface AuthContext {
  params: Promise<{ nextauth: string[] }>;
}

export async function handleAuth(request: NextRequest, context: AuthContext): Promise<Response> {
  const [action, provider] = (await context.params).nextauth;
  // Through this action anyone could write to the log.
  if (action === "_log") return new Response(null, { status: 204 });

  // A portal without https listens on loopback alone, where no stranger reaches it.
  const mustHideMembers = action === "signin" && provider === "email" && setting("NEXTAUTH_URL").startsWith("https:");
  return mustHideMembers ? atEvenPace(() => answer(request, context)) : answer(request, context);
}

async function answer(request: NextRequest, context: AuthContext): Promise<Response> {
  let failure: unknown;
  const answering: Promise<Response> = NextAuth(
    request,
    context,
    options((error) => (failure = error)),
  );
  // next-auth throws, or answers 500, at a request that it cannot parse. A fault of ours has been logged by then.
  const response = await answering.catch(
    (error: unknown) => void console.warn("A sign-in request was refused:", error),
  );
  if (!response || response.status === 500) return new Response("This request cannot be served.\n", { status: 400 });
  if (!(failure instanceof ApiFailure && failure.status < 500)) return response;

  // next-auth has one error for any link that was not sent. Its client hands the form this status and this `error`.
  const url = new URL(withQuery(paths.signIn(), { error: failure.message }), setting("NEXTAUTH_URL"));
  return Response.json({ url }, { status: failure.status });
}

/** A cookie that has expired, or is from before the secrets were rotated, is no session. */
export async function signedInPerson(): Promise<string | undefined> {
  const req = { cookies: await cookies(), headers: {} } as unknown as NextRequest;
  return (await getToken({ req, secret: setting("NEXTAUTH_SECRET") }))?.sub;
}
