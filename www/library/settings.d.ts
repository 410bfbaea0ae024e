// Written by `make settings` from the settings' declarations.

/** The settings that every outlook has. */
export type Options = {
  /** Whose method makes the outlook. */
  method?: "recommended" | "published";
  /** Scores the method on years that it has not seen. */
  hindcast?: boolean;
  /** The root of every random stream. */
  seed?: number;
  /** Bootstrap samples, or 0 for none. Each outlook has its own default. */
  bootstrap?: number;
};

/** Each outlook's own settings. */
export type Settings = {
  weather: {
    /** The date in UTC of the run to show. By default it is the newest. */
    issued?: string;
    /** The ranges of days that get a tercile outlook. */
    periods?: Array<Array<number>>;
    /** The first and last day of one more period. */
    extra_period?: Array<number>;
    /** Which past runs the published method learns from: those of the same month in other years, or those around the issue date. */
    training?: "month" | "operational";
    /** The names of the places in the regional mean. By default all count. */
    region?: Array<string>;
    /** The edges of the regional mean, in degrees. */
    region_bounds?: Array<number>;
    /** The hour of UTC in the middle of the daytime. By default it follows from the longitude. */
    midday_utc?: number;
    /** Whether the report keeps every member of every hindcast. By default it does, unless the archive is very large. */
    hindcast_members?: boolean;
    /** Works on one share of the places, and only writes it to the `--out` folder, for `merge`. */
    shard?: {
      /** Which share, counted from 1. */
      index?: number;
      /** How many shares there are. */
      count?: number;
    };
    /** Which points of a grid are read. */
    points?: {
      /** The edges of a box in degrees. Only the grid points within it are read. */
      box?: Array<number>;
      /** Places, each of which takes its nearest grid point. No other point is read. */
      places?: Array<string>;
    };
  };
  smoke: {
    /** The month in which the season opens. By default it is found from the data. */
    first_month?: number;
    /** The month in which it closes, which may be in the next year. */
    last_month?: number;
    /** How far ahead the track record and the published models look. */
    lead_weeks?: number;
    /** The date from which to forecast. By default it is the newest that the data allow. */
    issued?: string;
    /** Whether the response is already a departure from its seasonal cycle. By default it is detected. */
    anomaly?: boolean;
    /** Averages a finer response to months, or counts a list by month. */
    monthly?: boolean;
    /** What a period with no row, a blank or a dash is. By default it is found from the data. */
    gaps?: "zero" | "missing";
    /** Uses the last week or month even if it looks unfinished. */
    keep_unfinished?: boolean;
    /** The response's unit, for figures and sentences. */
    unit?: string;
    /** The published search's penalty. */
    penalty?: "mcp" | "lasso";
    /** Which published model predicts: 0 for the largest, up to 1 for the smallest. */
    gamma?: number;
    /** Forecasts the coming season, beside fitting and scoring. */
    forecast?: boolean;
    /** Also fits the published model without each index, and to monthly means. */
    comparisons?: boolean;
    /** Also scores both methods at every lead up to a year. */
    sweep?: boolean;
  };
  cost: {
    /** The fiscal year to forecast, from earlier years only. By default it is the next that the predictors reach. */
    year?: number;
    /** When the forecast is made: with months to September, with months to March, or a year before the fall forecast. */
    lead?: "fall" | "spring" | "year_ahead";
    /** The budget, in the cost table's unit. */
    budget?: number;
    /** The budget is in the money of the forecast year, and not that of the base year. */
    nominal_budget?: boolean;
    /** The month in which the fiscal year starts. Unless it is given, the cost table's own holds. */
    fiscal_year_start?: number;
    /** October holds even where the cost table states another month. Any other always does. */
    ignore_stated_fiscal_year?: boolean;
    /** Uses a last year that is marked as unfinished, stops early or holds only zeros. */
    keep_unfinished_year?: boolean;
    /** The fiscal year whose money costs are deflated to. By default it is the last with costs. */
    base_year?: number;
    /** Regions to add together, each as `West = Region 1 + Region 2`. */
    groups?: Array<string>;
    /** The regions' equations, each as `log(interior) ~ year + soi_aug_1 + lag(3) + dummy(1999)`. They imply the published method. */
    equations?: Array<string>;
    /** The published method selects equations for the logarithm of the cost. */
    logs?: boolean;
    /** The published method repeats its GLS step until it settles. */
    iterate?: boolean;
    /** The published method gives each equation AR(1) errors. */
    autoregressive?: boolean;
    /** Builds more candidate predictors than the paper does. */
    wide_search?: boolean;
    /** The number of Monte Carlo draws. */
    draws?: number;
    /** How many known years a hindcast needs. A short record lowers the default. */
    training_years?: number;
  };
  area: {
    /** Further chances of being exceeded, in percent, beside the paper's 1, 5, 20 and 90. */
    other_chances_percent?: Array<number>;
    /** The periods over which change is measured. */
    change_years?: Array<number>;
    /** Leaves out earlier years. */
    first_year?: number;
    /** Leaves out later years. */
    last_year?: number;
    /** Uses the last year even if the file shows that it is not over. */
    keep_unfinished_year?: boolean;
    /** The month in which each year starts, such as 7 to keep a southern season whole. Such a year has the number of its end. */
    year_starts?: number;
    /** The id of a built-in map, such as `world`, `mx` or `es-regions`, or `none`. Without it, the names decide. */
    map?: string;
    /** The map's name for each territory that is placed by hand; empty to keep it off the map. */
    places?: Record<string, string>;
  };
};

/** What the reader is looking at. */
export type View = {
  weather: {
    /** The name of the place in focus, or an empty one for the region. */
    place?: string;
    /** The variable in focus. */
    variable?: "hdw" | "wind" | "vpd";
    /** The period in focus. Without one, a day of raised danger leads. */
    period?: Array<number>;
    /** The day that is shown in detail, counted from 1. */
    day?: number;
    /** The units that are shown. */
    units?: {
      /** The unit in which wind is shown. The JSON's numbers are always in m/s. */
      wind?: "m/s" | "km/h" | "mph";
    };
    /** The season of the maps of skill, or the whole year. */
    season?: "djf" | "mam" | "jja" | "son";
  };
  smoke: {
    /** The past season that is shown week by week: the year in which it starts, as a number or as the text that a clicked mark gives. */
    season?: unknown;
    /** The name of the index that is left out. */
    without?: string;
    /** Whose predictions the heat map shows. */
    predictions?: "recommended" | "published" | "published_in_sample";
  };
  cost: {
    /** The budget, in the unit of its field on the page. It overrides the study's own. */
    budget?: number;
    /** How sure a budget should be to hold, in percent. */
    confidence_percent?: number;
    /** The region whose distribution is shown. */
    region?: string;
    /** Other values for predictors, by name. */
    what_if?: Record<string, number>;
  };
  area: {
    /** What the map and the ranking show. */
    indicator?: "at_risk" | "share" | "change" | "share_change" | "mean_beyond" | "mean" | "largest";
    /** The chance of being exceeded, as a fraction. */
    probability?: number;
    /** The period over which change is shown. */
    change_years?: number;
    /** The name of the territory in focus. */
    territory?: string;
    /** The units that are shown. */
    units?: {
      /** The unit in which areas are shown. The JSON's numbers are always in the file's. */
      area?: "ha" | "acres" | "km2" | "m2" | "mi2";
    };
  };
};

/** Corrections to how a file's bytes become a table. */
export type TableSettings = {
  /** The name of the workbook's sheet. */
  sheet?: string;
  /** Which table to read, counted from 1, where several follow one another. */
  table?: number;
  /** The label of a text encoding, such as `windows-1252`. */
  encoding?: string;
  /** What separates the cells of a text file. */
  separator?: "comma" | "semicolon" | "tab" | "bar" | "spaces";
  /** The mark before a number's decimals. */
  decimal?: "point" | "comma";
  /** Whether `01/02/2024` is in February or in January. */
  date_order?: "day_first" | "month_first";
  /** How many rows at the top of the file are titles. */
  skip_rows?: number;
  /** How many rows name the columns; 0 for none. */
  header_rows?: number;
  /** Further codes that stand for a missing value, separated by spaces or semicolons. */
  missing?: string;
  /** Codes that look like missing values but are real, separated in the same way. */
  keep?: string;
};

/** Corrections to what a file means. */
export type InputSettings = {
  weather: {
    /** What the values are, where their column does not say. */
    holds?: "forecasts" | "observations";
    /** Corrections by column name. The first of a set of member columns stands for the set. */
    columns?: Record<string, {
      /** What it stands for. */
      role?: "ignored" | "site" | "latitude" | "longitude" | "issued" | "issued_hour" | "valid" | "lead" | "year" | "month" | "day" | "clock" | "member" | "row_kind" | "variable" | "unit" | "value" | "wind" | "wind_east" | "wind_north" | "vpd" | "dew_point" | "relative_humidity" | "specific_humidity" | "mixing_ratio" | "temperature" | "surface_pressure" | "pressure" | "height";
      /** Its unit. */
      unit?: "m/s" | "km/h" | "mph" | "kt" | "°C" | "°F" | "K" | "hPa" | "kPa" | "Pa" | "inHg" | "%" | "0-1" | "kg/kg" | "g/kg" | "m" | "ft" | "m2/s2" | "h" | "d" | "min" | "s" | "ns";
      /** Whether its values are forecast or observed. */
      holds?: "forecasts" | "observations";
    }>;
    /** The name of the site, for a file about one place. */
    site?: string;
    /** Lines of a name, a latitude and a longitude. A file about one place needs no name. */
    coordinates?: Array<string>;
    /** The issue time of a run that states none: `2019-09-01` or `2019-09-01 12:00`, in UTC. */
    issued?: string;
    /** The hours by which times without a zone are ahead of UTC. */
    utc_offset_hours?: number;
    /** Whether to use the file's levels or the surface alone. */
    depth?: "surface" | "layer";
  };
  smoke: {
    /** What the file is for. */
    role?: "response" | "index" | "ignored";
    /** The series to forecast, if this is the response's file. */
    response?: string;
    /** The series to use as indices. */
    indices?: Array<string>;
    /** What terms call the file's index, if it gives just one. */
    name?: string;
  };
  cost: {
    /** What the file is for. */
    role?: "costs" | "deflator" | "index" | "forecast" | "unused";
    /** A cost table's column of years. */
    year_column?: string;
    /** A cost table's regions. */
    responses?: Array<string>;
    /** A cost table's candidate predictors. */
    predictors?: Array<string>;
    /** The sign written before an amount. */
    currency?: string;
    /** How much money one unit of a cost table is. */
    multiple?: "ones" | "thousands" | "millions" | "billions";
    /** Whether a cost table is at constant prices already. */
    constant_prices?: boolean;
    /** What equations call an index. Series under one name, in any files, are averaged. */
    name?: string;
    /** Which of the file's series to use. */
    series?: Array<string>;
    /** The weight of each of those in an average; equal by default. */
    weights?: Array<number>;
  };
  area: {
    /** What the file holds. */
    role?: "burned" | "forest" | "map";
    /** How its values are arranged. */
    layout?: "long" | "fires" | "years_across" | "territories_across";
    /** The column of territories; empty where the whole file is about one. */
    territory?: string;
    /** The column of years or dates. */
    year?: string;
    /** The column of areas or, in a wide table, the heading that those columns share. Several are added if written as `forest + scrub`. */
    area?: string;
    /** The unit of the areas. */
    unit?: "ha" | "acres" | "km2" | "m2" | "mi2";
    /** For each column named, the values whose rows are used, such as some causes only. */
    only?: Record<string, Array<string>>;
    /** The names that are sums of other territories, or otherwise unwanted. */
    set_aside?: Array<string>;
  };
};
