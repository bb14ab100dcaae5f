/** True in development builds. Production builds drop the code that it guards. */
declare const __DEV__: boolean;

/** The package version, filled in by the build. */
declare const __VERSION__: string;
