namespace LayoutWeaver.Forms.Controls.ItemViews;

/// <summary>
/// NMLVCUSTOMDRAW. NMCUSTOMDRAW ends after <paramref name="Key"/>, and NMTVCUSTOMDRAW after <paramref name="Part"/>,
/// which is the column of a list or the level of a node.
/// </summary>
internal record struct DrawNotice(
    NotifyHeader Header, CustomDrawStages Stage, nint Context, Rect Bounds, nint Item, CustomDrawStates State,
    nint Key, ColorRef Text, ColorRef Back, int Part, int Kind, ColorRef Face, int IconEffect, int IconPhase,
    int ThemePart, int ThemeState, Rect TextBounds, int Alignment);
