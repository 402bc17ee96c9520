/** All that each role can read through the API, by the question that `answer` was asked. */
export async function readAll(answer, roles: string[]): Promise<Record<string, unknown>> {
  const answers = {};
  for (const role of roles) {
    /** What is not there, or not for this role, is recorded as that. */
    async function ask(path) {
      const given = (answers[`${role} ${path}`] ??= await answer(`${role} ${path}`));
      if (typeof given === "number" && given !== 404) throw new Error(`${role} ${path} answered ${given}`);
      return given;
    }

    async function readRevision(design, letter) {
      const path = `/designs/${design}/revisions/${letter}`;
      const { files, memo, outcome, recall, threads, sealedClientMemoSha256 } = await ask(path);
      for (const [position, { name, received }] of files.entries()) {
        if (received) await ask(`${path}/files/${position}`);
        if (name.endsWith(".pdf")) await ask(`${path}/files/${position}/annotated`);
      }
      for (const { number, comments } of threads) {
        for (const { sha256 } of comments.flatMap(({ pictures = [] }) => pictures))
          await ask(`/designs/${design}/threads/${number}/pictures/${sha256}`);
      }
      if (!outcome) return;
      await ask(`${path}/result`);
      if (recall) await ask(`${path}/recalls/${recall.number}/result`);
      const memoSha256 = await ask(`${path}/memo`);
      if (memo !== "sealed") return;
      await ask(`/seals/${memoSha256}`);
      await ask(`${path}/dossier`);
      if (sealedClientMemoSha256) for (const what of ["memo", "result"]) await ask(`${path}/client/${what}`);
    }

    async function readDesign(design) {
      const letters = (await ask(`/designs/${design}`)).revisions.map(({ revision }) => revision);
      await ask(`/designs/${design}/history`);
      for (const letter of letters) await readRevision(design, letter);
      if (role !== "engineer") return;
      await ask(`/designs/${design}/mail`);
      const [before, after] = letters.map((letter) => answers[`${role} /designs/${design}/revisions/${letter}`]);
      if (before.outcome && after?.outcome)
        await ask(`/designs/${design}/revisions/${after.letter}/compare/${before.letter}`);
    }

    /** The office's other roles see the same designs as an engineer. */
    async function readThreads({ design, revision }) {
      if (answers[`engineer /designs/${design}/revisions/${revision}`].threads.length > 0)
        await ask(`/designs/${design}/revisions/${revision}/threads`);
    }

    for (const path of ["/inbox", "/me/designs", "/me/mentions", "/me/tokens", "/me/address-change"]) await ask(path);
    for (const { id, project } of (await ask("/me/drafts")).drafts) await ask(`/projects/${project.id}/drafts/${id}`);
    for (const { id } of (await ask("/me")).projects) {
      const path = `/projects/${id}`;
      await ask(path);
      if (role === "admin") {
        for (const what of ["history", "logo"]) await ask(`${path}/${what}`);
        continue;
      }
      await ask(`${path}/register`);
      for (const query of ["limit=100", "archived=true"]) {
        for (const row of (await ask(`${path}/designs?${query}`)).designs)
          await (role === "reviewer" ? readThreads(row) : readDesign(row.design));
      }
    }
  }
  return answers;
}
