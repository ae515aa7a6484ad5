using LayoutWeaver.Drawing.Gdi;
using static LayoutWeaver.Drawing.Interop.StockIcon;

namespace LayoutWeaver.Forms.Natives;

/// <summary>Stands in for shell32.dll.</summary>
internal static class Shell32_Delegate
{
    /// <summary>Says that there is no taskbar, which a <c>NotifyIcon</c> takes in its stride.</summary>
    public static bool Shell_NotifyIconW(int action, nint icon) => false;

    /// <summary>No files are ever dropped, whether a window accepts them or not.</summary>
    public static void DragAcceptFiles(Hwnd window, bool accepts)
    {
    }

    /// <summary>Any icon but the four of a message box is drawn as that of an application.</summary>
    public static HResult SHGetStockIconInfo(StockIconId id, int flags, ref StockIconInfo info)
    {
        info.Icon = Icons.Table.Add(StockIcons.Draw(id switch
        {
            StockIconId.Error => IDI_ERROR,
            StockIconId.Help => IDI_QUESTION,
            StockIconId.Warning => IDI_WARNING,
            StockIconId.Info => IDI_INFORMATION,
            _ => IDI_APPLICATION,
        }));
        return S_OK;
    }

    /// <summary>The start of SHSTOCKICONINFO.</summary>
    internal record struct StockIconInfo(int Size, nint Icon);
}
