// Turns the claims in an example's comments, `// => value` and `// throws ErrorName`, into code that records them.
import { parseSync, transformWithOxc, Visitor } from 'vite';

const CLAIM = /^\s*(?:=>|throws\s+(\w+)\s*$)/;

function isExpression(text) {
  return parseSync('value.js', `(${text}\n)`).errors.length === 0;
}

/** A value goes on in the comments that follow until it is a whole expression. */
function readValue(comments) {
  let text = '';
  for (const { value } of comments) {
    text += `${value}\n`;
    const expression = text.replace(CLAIM, '');
    if (isExpression(expression)) return expression;
  }
  throw new Error(`This is not a JavaScript value: //${comments[0].value}`);
}

/** For each statement, by its end, the expression that a claim after it is about. */
function subjectsOf(program) {
  const subjects = new Map();
  const visitor = new Visitor({
    ExpressionStatement: ({ end, expression }) => subjects.set(end, expression),
    VariableDeclaration: ({ end, declarations }) => subjects.set(end, declarations.at(-1).init),
  });
  visitor.visit(program);
  return subjects;
}

const PRELUDE = `
const $record = (index, actual, expected) => (globalThis.recordClaim(index, actual, expected), actual);
const $namesOf = (error) => (error ? [error.constructor.name, ...$namesOf(Object.getPrototypeOf(error))] : []);
const $recordError = (index, error, name) => $record(index, $namesOf(error).includes(name) ? name : String(error ?? 'no error'), name);
`;

/** Compiles an example to `{ code, claims }`. The code calls `recordClaim(index, actual, expected)` for each claim. */
export async function compileExample(source, language) {
  const file = `example.${language}`;
  const { program, comments, errors } = parseSync(file, source, { sourceType: 'module' });
  if (errors.length > 0) throw new SyntaxError(errors[0].codeframe ?? errors[0].message);
  const subjects = subjectsOf(program);
  const claims = [];
  let code = '';
  let copied = 0;
  for (const [place, comment] of comments.entries()) {
    const [isClaim, errorName] = CLAIM.exec(comment.value) ?? [];
    if (!isClaim) continue;
    const subject = subjects.get(source.slice(0, comment.start).trimEnd().length);
    if (!subject) throw new Error(`This claim follows no statement: //${comment.value}`);
    const expression = source.slice(subject.start, subject.end);
    const index = claims.push(expression) - 1;
    code += source.slice(copied, subject.start);
    code += errorName
      ? `{ let $error; try { ${expression}; } catch (error) { $error = error; } $recordError(${index}, $error, '${errorName}'); }`
      : `$record(${index}, ${expression}, (${readValue(comments.slice(place))}))`;
    copied = subject.end;
  }
  code += source.slice(copied);
  if (language !== 'js') ({ code } = await transformWithOxc(code, file, { jsx: { development: false } }));
  return { code: PRELUDE + code, claims };
}
