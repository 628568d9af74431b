/** The text of `coppice --help`. */
export const HELP = `Usage: coppice [options] [FILE...]
       coppice check [options] [FILE...]

Parses HTML as a browser does, then selects, sanitizes and converts it.
With no FILE, or when FILE is -, it reads standard input. It writes UTF-8.

Select:
  -s, --selector CSS     write only what matches the selector
  -1, --first            write only the first match of each file
  -a, --attribute NAME   write the attribute's value, for each match that has it

Write:
  -f, --format FORMAT    html (default), text, markdown, tree or json
  -p, --pretty           indent html or json
  -o, --output FILE      write to FILE: all of it or, after an error, nothing

Read:
      --fragment         read a piece of a page, and add no html, head or body
  -e, --encoding NAME    read this encoding, rather than detect one
      --strict           fail at the first parse error

Clean:
      --sanitize         remove all that the policy does not allow
      --policy POLICY    sanitize by a JSON file or by a preset: default,
                         document, inline, email, svg-math or markdown

  -h, --help             show this help; see also coppice check --help
  -V, --version          show the version

Examples:
  coppice -s 'a[href]' -a href page.html          list the links
  coppice -s h1 --first -f text *.html            the heading of each page
  curl -s https://example.com | coppice -s main -f markdown
  coppice --pretty -o page.html page.html         indent a file in place
  coppice --policy email message.html             clean a mail
  coppice check *.html                            find mistakes in the markup

Exit status: 0 on success, 1 if nothing matched, 2 after an error.
`;

/** The text of `coppice check --help`. */
export const CHECK_HELP = `Usage: coppice check [options] [FILE...]

Checks HTML against the standard, and says how to fix what is wrong.
With no FILE, or when FILE is -, it reads standard input.

Options:
  -f, --format FORMAT    text (default), gnu for one line each, or json
  -o, --output FILE      write to FILE: all of it or, after an error, nothing
      --fragment         check content for a body, rather than a whole page
  -e, --encoding NAME    read this encoding, rather than detect one
      --ignore CODES     leave out the messages with these codes (a,b,c)
  -h, --help             show this help
  -V, --version          show the version

Examples:
  coppice check index.html about.html
  coppice check --format gnu site/*.html          for an editor's error list
  coppice check --fragment --format json < comment.html

Exit status: 0 if the HTML has no errors (warnings do not count), 1 if it has,
2 if it could not be checked.
`;
