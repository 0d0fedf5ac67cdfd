// What a client and its worker say to each other.
export {};
