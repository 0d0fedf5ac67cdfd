/** The exit status that a shell gives to a process that Ctrl-C has ended. */
export declare const INTERRUPTED = 130;
export declare class Interrupt {
    #private;
    /**
     * From now on the first Ctrl-C raises the flag, and one that finds it raised ends the process.
     */
    listen(): void;
    get isRaised(): boolean;
    lower(): void;
}
