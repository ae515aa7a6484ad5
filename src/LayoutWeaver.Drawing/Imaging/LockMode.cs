namespace LayoutWeaver.Drawing.Imaging;

[Flags]
internal enum LockMode
{
    Read = 1,
    Write = 2,
    UserInputBuffer = 4,
    Allocated = 0x10000,
}
