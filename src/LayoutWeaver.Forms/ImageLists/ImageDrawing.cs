namespace LayoutWeaver.Forms.ImageLists;

/// <summary>IMAGELISTDRAWPARAMS. Before version 6 of the common controls, it ended with its raster operation.</summary>
internal record struct ImageDrawing(
    int Size, nint List, int Index, nint Context, Rectangle Bounds, Point Source, ColorRef Back, ColorRef Fore,
    ImageListDrawing Flags, int Operation, ImageListEffects Effects, int Frame, ColorRef EffectColor);
