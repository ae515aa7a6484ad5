namespace LayoutWeaver.Core.Diagnostics;

/// <summary>Every diagnostic. A number never changes or returns, and each has a row in docs/diagnostics.md.</summary>
internal enum DiagnosticCode
{
    // Rules that do not fit the assembly.
    RuleMatchesNothing = 1001,
    RulesConflict = 1002,
    UnsupportedMethod = 1003,
    AlreadyWoven = 1004,
    AssemblyNotFound = 1005,
    FrameworkAssembly = 1006,
    NameTaken = 1007,
    RuntimeFileNotFound = 1008,

    // Rules files.
    UnreadableRulesFile = 1101,
    MalformedXml = 1102,
    UnknownElement = 1103,
    UnknownAttribute = 1104,
    MissingAttribute = 1105,
    InvalidAttributeValue = 1106,
    ImportCycle = 1107,
    RulesLimitExceeded = 1108,

    // Binding to a bridge.
    MissingDelegate = 2001,
    MismatchedDelegate = 2002,
    AmbiguousDelegate = 2003,
    UnusedDelegate = 2004,
    InvalidOriginal = 2005,
    BridgeTypeNotFound = 2006,
    AmbiguousBridge = 2007,
    BridgeNotReferenced = 2008,
    UnheardListener = 2009,

    // The woven result.
    IncompleteReplacement = 3001,
    IncompatibleReplacement = 3002,
    RemovedButUsed = 3003,
    RemovedButUsedByDependent = 3004,
    UnreadableRecord = 3005,
    TooManyStrings = 3006,
    OverrideBlocksPublicize = 3007,

    // Files and builds.
    UnreadableAssembly = 4001,
    MixedModeAssembly = 4002,
    DamagedAssembly = 4003,
    DuplicateInput = 4004,
    UnwritableOutput = 4005,
    SharedOutputConflict = 4006,
    PackedWithWovenReferences = 4007,
    BridgeEmbeddedUnlinked = 4008,
    WeaveNotInOutput = 4009,

    // The API check.
    TypeNotInApi = 5001,
    MemberNotInApi = 5002,
    HiddenType = 5003,
    HiddenMember = 5004,
    ReturnTypeDiffers = 5005,
    IgnoredNamespace = 5006,
    ForbiddenUse = 5007,
    DiscouragedUse = 5008,
    UnreadableApi = 5009,

    // The verify command.
    UnresolvedReference = 5101,
    UnloadableType = 5102,
    UncompilableMethod = 5103,
    UnloadableAssembly = 5104,
    VerificationTimedOut = 5105,

    // The previewer.
    ControlFailed = 6001,
    ControlPartlyFailed = 6002,
    WorkerCrashed = 6003,
    PlatformUnavailable = 6004,
    NothingToRender = 6005,
    PictureChanged = 6006,
    ProjectNotBuilt = 6007,

    // Shims.
    ShimNamesNoMember = 7001,
    ShimBehaviourDoesNotFit = 7002,
    MemberCannotBeShimmed = 7003,
    ShimReachesNoUse = 7004,
}
