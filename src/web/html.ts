/** Markup that is safe to send. Only `html` makes it, and whatever else goes into it is escaped. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

export type Child = Markup | string | number | false | undefined | readonly Child[];

function escaped(sign: string): string {
  return `&#${sign.charCodeAt(0)};`;
}

function written(child: Child): string {
  if (child === false || child === undefined) return "";
  if (child instanceof Markup) return child.text;
  if (typeof child !== "object") return String(child).replace(/[&<>"']/g, escaped);
  let text = "";
  for (const one of child) text += written(one);
  return text;
}

/** For HTML and XML. Attribute values must stand in quotes. Joining would copy what is nested once for each level. */
export function html(parts: TemplateStringsArray, ...children: Child[]): Markup {
  let text = "";
  for (let index = 0; index < parts.length; index++) text += parts[index] + written(children[index]);
  return new Markup(text);
}

/** Data for a script element, which no value can end. */
export function jsonInScript(value: unknown): Markup {
  return new Markup(JSON.stringify(value).replace(/[<>&]/g, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`));
}
