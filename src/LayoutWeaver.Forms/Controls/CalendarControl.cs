using LayoutWeaver.Forms.Windowing;

namespace LayoutWeaver.Forms.Controls;

/// <summary>A month calendar: a placeholder of the right size. Windows Forms itself keeps the selection.</summary>
internal sealed class CalendarControl(Window window) : PlaceholderControl(window)
{
    private const int WidthInLines = 15, HeightInLines = 10, VerticalPadding = 10;

    private DateTime selected = DateTime.Today;

    public override nint Process(WindowMessage message)
    {
        switch ((CalendarMessage)message.Id)
        {
            case MCM_SETMAXSELCOUNT or MCM_SETRANGE:
                return 1;
            case MCM_SETSELRANGE:
                selected = message.Data<SystemTime>();
                return 1;
            case MCM_GETMONTHRANGE:
                var range = message.Items<SystemTime>(2);
                range[0] = new DateTime(selected.Year, selected.Month, 1);
                range[1] =
                    new DateTime(selected.Year, selected.Month, DateTime.DaysInMonth(selected.Year, selected.Month));
                return 1;
            case MCM_GETMINREQRECT:
                message.Data<Rect>() =
                    new Rectangle(0, 0, WidthInLines * Font.Height, (HeightInLines * Font.Height) + VerticalPadding);
                return 1;
            case MCM_GETTODAY:
                message.Data<SystemTime>() = DateTime.Today;
                return 1;
            default:
                return base.Process(message);
        }
    }
}
