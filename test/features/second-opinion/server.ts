import { say, startChatServer } from '../language-model/chat-server.ts';

/** A model that gives what `answer` returns for a question. `asked` lists the terms so far. */
export async function startModel(answer: (question: { term: string }) => unknown) {
  const server = await startChatServer();
  server.fault = async ({ question }, response) =>
    say(response, {
      content: JSON.stringify({ translations: (await answer(question as { term: string })) ?? [] }),
    });
  const questions = () => server.heard.map(({ question }) => question);
  return { server, address: server.address, questions, asked: () => questions().map(({ term }) => term) };
}
