using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A month calendar: a placeholder of the right size. Windows Forms itself keeps the selection.</summary>
internal sealed class CalendarControl(Window window) : PlaceholderControl(window)
{
    private const int SetMaximumSelection = 0x1004, SetSelection = 0x1006, GetMonthRange = 0x1007;
    private const int GetLeastSize = 0x1009, GetToday = 0x100D, SetRange = 0x1012;

    private DateTime selected = DateTime.Today;

    public override nint Process(WindowMessage message)
    {
        switch (message.Id)
        {
            case SetMaximumSelection or SetRange:
                return 1;
            case SetSelection:
                selected = message.Data<SystemTime>();
                return 1;
            case GetMonthRange:
                var range = message.Items<SystemTime>(2);
                range[0] = new DateTime(selected.Year, selected.Month, 1);
                range[1] =
                    new DateTime(selected.Year, selected.Month, DateTime.DaysInMonth(selected.Year, selected.Month));
                return 1;
            case GetLeastSize:
                message.Data<Rect>() = new Rectangle(0, 0, 15 * Font.Height, (10 * Font.Height) + 10);
                return 1;
            case GetToday:
                message.Data<SystemTime>() = DateTime.Today;
                return 1;
            default:
                return base.Process(message);
        }
    }
}
