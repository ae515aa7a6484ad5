namespace LayoutWeaver.Forms.Win32.ThemeParts;

/// <summary>The properties of a theme part.</summary>
internal enum ThemeProperty
{
    TMT_PROGRESSCHUNKSIZE = 2411,
    TMT_PROGRESSSPACESIZE = 2412,
    TMT_BORDERCOLOR = 3801,
    TMT_FILLCOLOR = 3802,
    TMT_TEXTCOLOR = 3803,
    TMT_ACCENTCOLORHINT = 3823,
}
