const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu

/** Text for one line of a log. What could break the line, move the cursor or reorder the words is spelt out. */
export const printable = (text: string): string =>
  text.replace(UNSAFE, (character) =>
    character < " "
      ? JSON.stringify(character).slice(1, -1)
      : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  )
