import type { Language } from './language';

/** What is written alike in every language. */
export const SIGNS: Language = {
	locales: [],
	words: {
		yes: '1, ✓, ✔, ☑, ✅, √, 👍, ○, ◯, 〇, ◎',
		unticked: '0, ☐',
		cross: 'x, ×',
		crossedOut: '✗, ✘, ✕, ✖, ❌, 👎',
		maybe: '(x), (✓), △, ▲',
		all: '*',
		at: '@',
	},
};
