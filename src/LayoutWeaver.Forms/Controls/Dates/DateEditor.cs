namespace LayoutWeaver.Forms.Controls.Dates;

/// <summary>The value of a date picker, its fields, and what the keyboard does to them.</summary>
internal sealed class DateEditor(Func<DatePickerStyles> style, Action announce)
{
    /// <summary>Stands for the check box where the index of a field would.</summary>
    public const int CheckBox = -1;

    private const int Radix = 10;

    private int selected;
    private string typed = "";

    public DateTime Value { get; set; } = DateTime.Now;

    public bool IsChecked { get; set; } = true;

    public DateRange Limits { get; } = new();

    public string CustomFormat { get; set; } = "";

    public List<DateField> Fields => DateField.Parse(CustomFormat.Length > 0 ? CustomFormat : StandardFormat);

    /// <summary>The text of each field, with any digits that are being typed.</summary>
    public List<string> Texts
    {
        get
        {
            var (fields, current) = (Fields, typed == "" ? null : Selected);
            var hasDay = fields.Exists(each => each is { IsLiteral: false, Pattern: "d" or "dd" });
            return [.. fields.Select((each, index) => index == current ? typed : each.Format(Value, hasDay))];
        }
    }

    /// <summary>The field that the keyboard acts on, if there is any.</summary>
    public int? Selected =>
        Stops.Cast<int?>().FirstOrDefault(stop => stop >= selected) ?? Stops.Cast<int?>().FirstOrDefault();

    private string StandardFormat => style().HasFlag(DTS_TIMEFORMAT & ~DTS_UPDOWN) ? DateMath.Names.LongTimePattern
        : style().HasFlag(DTS_LONGDATEFORMAT) ? DateMath.Names.LongDatePattern
        : DateMath.Names.ShortDatePattern;

    private List<int> Stops =>
    [
        .. style().HasFlag(DTS_SHOWNONE) ? [CheckBox] : Array.Empty<int>(),
        .. Fields.Index().Where(each => each.Item.IsEditable && IsChecked).Select(each => each.Index),
    ];

    private DateField? Field => Selected is >= 0 and var index ? Fields[index] : null;

    public void Select(int index)
    {
        Commit();
        selected = index;
    }

    public void Press(Keys key)
    {
        switch (key)
        {
            case Keys.Left or Keys.Right:
                Advance(key == Keys.Left ? -1 : 1);
                break;
            case Keys.Up or Keys.Add or Keys.Down or Keys.Subtract:
                Commit();
                Change(Field?.Step(Value, key is Keys.Up or Keys.Add ? 1 : -1));
                break;
            case Keys.Home or Keys.End when Field is { Pattern: not ['y', ..] } field:
                Change(field.Write(Value, key == Keys.Home ? field.Read(Value).Least : field.Read(Value).Greatest));
                break;
            case Keys.Space when Selected == CheckBox:
                Toggle();
                break;
        }
    }

    public void Type(char character)
    {
        if (Field is { Pattern: ['t', ..] } half && char.IsLetter(character))
        {
            var halves = new[] { DateMath.Names.AMDesignator, DateMath.Names.PMDesignator };
            Change(half.Write(Value, Array.FindIndex(halves, name => name.StartsWith($"{character}", true, null))));
        }
        else if (Field is { } field && char.IsAsciiDigit(character))
        {
            typed += character;
            if (typed.Length == field.Digits || int.Parse(typed, null) * Radix > field.Read(Value).Greatest)
            {
                Commit();
            }
        }
        else if (character is '/' or '.' or ',' or ':')
        {
            Advance(1);
        }
    }

    /// <summary>Takes the digits that were typed so far.</summary>
    public void Commit()
    {
        (var digits, typed) = (typed, "");
        Change(digits == "" ? null : Field?.Type(Value, digits));
    }

    public void Toggle()
    {
        (IsChecked, selected) = (!IsChecked, CheckBox);
        announce();
    }

    /// <summary>Takes a value from the user, if it is a new one within the limits.</summary>
    public void Change(DateTime? wanted)
    {
        if (wanted is { } date && Limits.Clamp(date) == date && (date != Value || !IsChecked))
        {
            (Value, IsChecked) = (date, true);
            announce();
        }
    }

    private void Advance(int direction)
    {
        if (Selected is { } current && Stops is var stops)
        {
            Select(stops[(stops.IndexOf(current) + direction + stops.Count) % stops.Count]);
        }
    }
}
