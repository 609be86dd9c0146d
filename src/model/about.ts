// What pinfold calls itself in reports, requests and stored files.

export const VERSION = "0.1.0";
